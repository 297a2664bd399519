// The editor's entry point.

import { find, keep } from "../shared/dom.js";
import { Editor } from "./editor.js";
import { applyTheme, surroundingTheme } from "../shared/theme.js";
import { fillTheWindow } from "../shared/page-layout.js";

/** @import {Mount} from "../shared/types.js" */

/** @param {Mount} mount */
export default function mountEditor({ data, parentElement }) {
  const [setting, drawing, answer, search] = [data.setting, data.drawing, data.answer, data.search].map((text) =>
    JSON.parse(text),
  );
  const current = { heard: data.heard, drawing, answer, search };
  const host = find(parentElement, ".host");
  const editor = keep(host, "editor", (root) => {
    fillTheWindow(host);
    return new Editor(root, setting, current);
  });
  editor.canvas.palette = applyTheme(editor.root, surroundingTheme(editor.root), setting.palettes);
  editor.receive(current);
}
