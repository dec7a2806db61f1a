import { writeSettings } from "./address.js";
import { isAt } from "./navigation.js";

/** @param {{data: {route: string, query: string}}} component */
export default function mountAddress({ data }) {
  if (isAt(data.route)) writeSettings(data.query);
}
