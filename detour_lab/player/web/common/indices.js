const LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";
const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴸᴿᵅᐟ";
const INDEX = new RegExp(`([${LOWERED}]+|[${RAISED}]+)`);

/** @param {string} text */
export const hasIndices = (text) => INDEX.test(text);

/**
 * Cut text at its Unicode sub- and superscripts, which most fonts lack, and spell those in plain
 * letters. storyboard/indices.py is the same rule for paper.
 * @param {string} text
 * @returns {{text: string, level: ""|"sub"|"sup"}[]}
 */
export function splitIndices(text) {
  return text.split(INDEX).flatMap((piece, i) => {
    if (!piece) return [];
    const level = i % 2 === 0 ? "" : LOWERED.includes(piece[0]) ? "sub" : "sup";
    // Unicode has no raised α or slash, so lessons write their look-alikes.
    return { text: level ? piece.normalize("NFKC").replaceAll("ɑ", "α").replaceAll("ᐟ", "/") : piece, level };
  });
}
