// The editor's entry point.

import { find, keep } from "../shared/dom.js";
import { Editor } from "./editor.js";
import { applyTheme, surroundingTheme } from "../shared/theme.js";

/** @import {Mount} from "../shared/types.js" */

/** @param {Mount} mount */
export default function mountEditor({ data, parentElement, setTriggerValue }) {
  const editor = keep(find(parentElement, ".host"), "editor", (root) => new Editor(root, data));
  editor.current = data.current;
  editor.send = setTriggerValue;
  editor.palette = applyTheme(editor.root, surroundingTheme(editor.root), data.palettes);
  if (data.redrawn) editor.takeRedrawn(data.redrawn);
  editor.show();
}
