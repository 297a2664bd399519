// The editor's entry point.

import { find, keep } from "../shared/dom.js";
import { Editor } from "./editor.js";
import { applyTheme, surroundingTheme } from "../shared/theme.js";
import { fillTheWindow } from "../shared/window.js";

/** @import {Mount} from "../shared/types.js" */

/** @param {Mount} mount */
export default function mountEditor({ data, parentElement, setStateValue, setTriggerValue }) {
  const [setting, answer] = [data.setting, data.answer].map((text) => JSON.parse(text));
  const host = find(parentElement, ".host");
  const editor = keep(host, "editor", (root) => {
    fillTheWindow(host);
    return new Editor(root, setting, answer);
  });
  editor.trigger = setTriggerValue;
  editor.dialog.send = (question) => setStateValue("question", question);
  editor.easel.palette = applyTheme(editor.root, surroundingTheme(editor.root), setting.palettes);
  editor.receive(setting.current, answer);
}
