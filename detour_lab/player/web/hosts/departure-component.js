import { slug } from "../player/place.js";
import { openRoute } from "./navigation.js";

/** @param {{data: {route: string, chapter: string}}} component */
export default function mountDeparture({ data }) {
  openRoute(data.route, data.chapter && `?chapter=${slug(data.chapter)}`);
}
