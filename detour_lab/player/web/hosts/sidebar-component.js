/**
 * On a phone, Streamlit's list of pages has sections between the list and its items, which screen
 * readers miscount. It reads correctly as plain links.
 */
function unlist() {
  for (const node of document.querySelectorAll('[data-testid="stSidebarNav"] :is(ul, li):not([role])')) {
    node.role = "none";
  }
}

export default function mountSidebar() {
  const observer = new MutationObserver(unlist);
  observer.observe(document.body, { childList: true, subtree: true });
  unlist();
  return () => observer.disconnect();
}
