export { MultiClass } from "./multi/MultiClass.ts";
export * as MultiFilter from "./multi/MultiFilter.ts";
export * as MultiSplit from "./multi/MultiSplit.ts";

export { PixmapVBT, type PixmapVBTOptions } from "./PixmapVBT.ts";
export * as Image from "./Image.ts";
export * as Shadow from "./Shadow.ts";
export { SplitterVBT } from "./SplitterVBT.ts";

export * as ColorName from "./color/ColorName.ts";
export * from "./color/ColorVBT.ts";

export { type FlexRange, type FlexShape, FlexVBT } from "./filters/FlexVBT.ts";
export { type Reactivity, ReactivityVBT } from "./filters/ReactivityVBT.ts";
export { type Scale, ScaleFilter } from "./filters/ScaleFilter.ts";
export { type ShadowedOptions, ShadowedVBT } from "./filters/ShadowedVBT.ts";

export * from "./feedback/BorderedFeedbackVBT.ts";
export * from "./feedback/FeedbackVBT.ts";
export * from "./feedback/MarginFeedbackVBT.ts";
export * from "./feedback/ShadowedFeedbackVBT.ts";

export * from "./switches/BooleanVBT.ts";
export * from "./switches/ChoiceVBT.ts";
export * from "./switches/GuardedBtnVBT.ts";
export * from "./switches/SourceVBT.ts";
export * from "./switches/SwitchVBT.ts";

export * from "./scrolling/ScrollerVBT.ts";
export * from "./scrolling/ViewportVBT.ts";

export * from "./list/DirMenuVBT.ts";
export * from "./list/FileBrowserVBT.ts";
export * from "./list/ListVBT.ts";
export type { ListView } from "./list/ListView.ts";
export * from "./list/Painter.ts";
export * from "./list/Selector.ts";

export * from "./subwindows/AnchorHelpVBT.ts";
export * from "./subwindows/handles.ts";
export * from "./subwindows/ZChassisVBT.ts";
export * from "./subwindows/ZChildVBT.ts";

export * from "./text/index.ts";
