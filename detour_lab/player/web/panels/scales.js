const RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/**
 * With 10⁶ for a million and more, where digits are hard to count.
 * @param {number} value @param {number} [largest] of the numbers beside it, so that all look alike
 */
export function shortNumber(value, largest = value) {
  if (Math.abs(largest) < 1e6 || Math.abs(value) < 1000) {
    const digits = Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 };
    return value.toLocaleString("en", digits).replace("-", "−");
  }
  const [lead, power] = value.toExponential(1).split("e+");
  const raised = [...power].map((digit) => RAISED_DIGITS[Number(digit)]).join("");
  return `${lead === "1.0" ? "" : `${Number(lead)}×`}10${raised}`.replace("-", "−");
}

/** An axis that spans the values. A logarithmic one has no place for those that are not positive. */
export class Scale {
  /** @param {(number|null)[]} values @param {boolean} log @param {number} [margin] a share of the span, added at the ends */
  constructor(values, log, margin = 0) {
    this.log = log;
    const spots = values.flatMap((value) => (this.has(value) ? this.#spot(value) : []));
    const [low, high] = spots.length ? [Math.min(...spots), Math.max(...spots)] : [0, 1];
    const extra = high > low ? margin * (high - low) : 0.5;
    this.low = low === 0 && !log ? 0 : low - extra;
    this.high = high + extra;
  }

  /** @param {number|null} value @returns {value is number} */
  has(value) {
    return value !== null && (!this.log || value > 0);
  }

  /** @param {number} value @returns {number} from 0 to 1 along the axis */
  share(value) {
    return (this.#spot(value) - this.low) / (this.high - this.low);
  }

  /** @param {number} most @returns {number[]} round values on the axis */
  ticks(most) {
    const limit = Math.max(2, most);
    if (!this.log) return evenSteps(this.low, this.high, limit);
    const first = Math.floor(this.low);
    const powers = Array.from({ length: Math.ceil(this.high) - first + 1 }, (_, i) => first + i);
    /** @param {number[]} leads */
    const within = (leads) =>
      powers
        .flatMap((power) => leads.map((lead) => Number(`${lead}e${power}`)))
        .filter((value) => Math.abs(this.share(value) - 0.5) < 0.5 + 1e-9);
    const [fine, coarse] = [within([1, 2, 5]), within([1])];
    if (fine.length < 2) return evenSteps(10 ** this.low, 10 ** this.high, limit);
    if (fine.length <= limit || coarse.length < 2) return fine;
    return coarse.filter((_, i) => i % Math.ceil(coarse.length / limit) === 0);
  }

  /** @param {number} value */
  #spot(value) {
    return this.log ? Math.log10(value) : value;
  }
}

/** @param {number} low @param {number} high @param {number} most */
function evenSteps(low, high, most) {
  const least = (high - low) / most;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((lead) => lead * power >= least) ?? 10);
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}

/** @param {number[]} values @param {number} target @returns {number} the position of the closest value */
export function nearest(values, target) {
  return values.reduce((best, v, i) => (Math.abs(v - target) < Math.abs(values[best] - target) ? i : best), 0);
}

/**
 * Move labels apart until they are `gap` from each other, in their order and between two limits.
 * @param {number[]} wanted @param {number} gap @param {number} low @param {number} high
 */
export function spread(wanted, gap, low, high) {
  const order = [...wanted.keys()].sort((a, b) => wanted[a] - wanted[b]);
  const placed = [...wanted];
  let edge = low;
  for (const i of order) edge = (placed[i] = Math.max(placed[i], edge)) + gap;
  edge = high;
  for (const i of order.reverse()) edge = (placed[i] = Math.min(placed[i], edge)) - gap;
  return placed;
}
