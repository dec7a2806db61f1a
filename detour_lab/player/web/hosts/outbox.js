/**
 * Streamlit keeps only the last of several quick events, so each one repeats the latest few.
 * @param {{trigger: (name: string, value: object) => void}} state @returns {(message: object) => void}
 */
export function outbox(state) {
  /** @type {{id: number}[]} */
  let recent = [];
  return (message) => {
    const id = Math.max(Date.now(), (recent.at(-1)?.id ?? 0) + 1);
    recent = [...recent.slice(-15), { ...message, id }];
    state.trigger("message", recent);
  };
}
