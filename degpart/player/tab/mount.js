// An invisible component that stands twice on a page: at the top, where Python takes the tab's messages before
// it shows anything, and at the bottom, where the tab takes the visit that came of them.

import { follow } from "../shared/positions.js";
import { Tab } from "./tab.js";

/** @import {Mount} from "../shared/types.js" */

/** @param {Mount & {setTriggerValue: (name: string, value: unknown) => void}} mount */
export default function mountTab({ data, parentElement, setTriggerValue }) {
  const tab = (window.degpartTab ??= new Tab(data));
  if (data.isTop) return tab.connect(data.page, (letter) => setTriggerValue("letter", letter));
  tab.take(data);
  return follow(parentElement, () => tab.writeTheAddress());
}
