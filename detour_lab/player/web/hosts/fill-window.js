/**
 * Keep an element filling the window below the page's heading, so that nothing needs scrolling.
 * @param {HTMLElement} root @returns {ResizeObserver} to disconnect when it goes
 */
export function fillWindow(root) {
  const measure = () => {
    if (root.classList.contains("presenting")) return;
    const scrolled = document.querySelector('[data-testid="stMain"]')?.scrollTop ?? 0;
    root.style.setProperty("--above", `${Math.round(root.getBoundingClientRect().top + scrolled)}px`);
  };
  measure();
  const observer = new ResizeObserver(() => requestAnimationFrame(measure));
  observer.observe(document.querySelector('[data-testid="stMainBlockContainer"]') ?? document.body);
  return observer;
}
