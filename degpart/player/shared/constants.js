// Written by `python -m degpart.player.constants`. The Python files explain these values.

// degpart/picture/geometry.py
export const HEIGHT = 400;

// degpart/picture/primitives.py
export const START = 0;
export const END = 1;
export const CONTROL = 2;
export const MIDDLE = 3;
export const OFF_MIDDLE = 4;
export const OFF_MIDDLE_AT = 0.43;
export const TINTS = 0;
export const LINES = 1;
export const RINGS = 2;
export const LABELS = 3;
export const NAME = "\u0001";
export const SMALLEST_TEXT = 9;
export const LINE_HEIGHT = 1.1;
export const MIDDLE_TO_BASELINE = 0.34;

// degpart/picture/typography.py
export const SUB_START = "\u000e";
export const SUB_END = "\u000f";

// degpart/story/text.py
export const NAME_START = "\u0002";
export const NAME_END = "\u0003";
export const NAME_KEY = "\u001f";

// degpart/player/constants.py
export const MAIN_PLAYER = "walkthrough";
