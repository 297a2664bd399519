// The entry point of an invisible component that stands twice on every page. The one at the top sends the
// tab's messages, so that Python has them before it shows anything. The one at the bottom receives the result.

import { onPositionChange } from "../shared/positions.js";
import { Tab } from "./tab.js";

/** @import {Mount} from "../shared/types.js" */

/** @param {Mount & {setTriggerValue: (name: string, value: unknown) => void}} mount */
export default function mountTab({ data, parentElement, setTriggerValue }) {
  const tab = (window.degpartTab ??= new Tab(data));
  if (data.isTop) return tab.connect(data.page, (batch) => setTriggerValue("batch", batch));
  tab.take(data);
  return onPositionChange(parentElement, () => tab.writeTheAddress());
}
