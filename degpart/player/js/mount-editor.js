// The editor's entry point.

import { find, keep } from "./dom.js";
import { Editor } from "./editor.js";
import { applyTheme, surroundingTheme } from "./theme.js";

/** @import {Mount} from "./types.js" */

/** @param {Mount} mount */
export default function mountEditor({ data, parentElement, setTriggerValue }) {
  const editor = keep(find(parentElement, ".host"), "editor", (root) => new Editor(root, data));
  editor.current = data.current;
  editor.onUse = (drawing) => setTriggerValue("drawing", drawing);
  editor.palette = applyTheme(editor.root, surroundingTheme(editor.root), data.palettes);
  editor.show();
}
