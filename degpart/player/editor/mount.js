// The editor's entry point, which Streamlit calls whenever the data of ui/draw.py changes.

import { applyTheme, surroundingTheme } from "../shared/theme.js";
import { find, keepInstance } from "../shared/dom.js";
import { Editor } from "./editor.js";
import { fillTheWindow } from "../shared/page-layout.js";

/** @import {Mount} from "../shared/types.js" */

/** @param {Mount} mount */
export default function mountEditor({ data, parentElement }) {
  const [config, drawing, answer, search] = [data.config, data.drawing, data.answer, data.search].map(
    (text) => JSON.parse(text),
  );
  const state = { acknowledged: data.acknowledged, drawing, answer, search };
  const host = find(parentElement, ".host");
  const editor = keepInstance(host, "editor", (root) => {
    fillTheWindow(host);
    return new Editor(root, config, state);
  });
  editor.canvas.palette = applyTheme(editor.root, surroundingTheme(editor.root), config.palettes);
  editor.receive(state);
}
