import { writeSettings } from "./address.js";

/** @param {{data: {query: string}}} component */
export default function mountAddress({ data }) {
  writeSettings(data.query);
}
