export {
  type ClickOptions,
  type HeadlessOptions,
  HeadlessScreen,
  type Target,
} from "./headless/HeadlessScreen.ts";
