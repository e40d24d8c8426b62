// The masthead's button.
import { toggleTheme, watchTheme } from "./theme.ts";

const button = document.getElementById("theme-switch")!;
button.addEventListener("click", toggleTheme);
watchTheme((dark) => {
  document.documentElement.style.colorScheme = dark ? "dark" : "light";
  button.title = dark ? "Light theme" : "Dark theme";
});
