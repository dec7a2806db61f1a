/** The static site. Its data is in a script that the page loads before this one. */
import { Site } from "../standalone/site.js";
import { settleIn } from "../standalone/surroundings.js";

const { detourLabSite } = /** @type {{detourLabSite: SiteData}} */ (/** @type {unknown} */ (globalThis));
settleIn();
new Site(detourLabSite, document.querySelector('meta[name="route"]')?.getAttribute("content") ?? "").arrive();
