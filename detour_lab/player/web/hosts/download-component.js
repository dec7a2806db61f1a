import { saveFile } from "../common/dom.js";

/** @param {{data: {id: string, name: string, mime: string, content: string}}} component */
export default function mountDownload({ data }) {
  const { dataset } = document.documentElement;
  if (dataset.downloaded === data.id) return; // a change of theme mounts it again
  dataset.downloaded = data.id;
  const bytes = Uint8Array.from(atob(data.content), (character) => character.charCodeAt(0));
  saveFile(data.name, new Blob([bytes], { type: data.mime }));
}
