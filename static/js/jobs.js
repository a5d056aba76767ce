// Conveniences for the job pages. Each page also works without them.
"use strict";

(() => {
  document.documentElement.classList.add("scripted");

  const openMenus = () => document.querySelectorAll("details.menu[open]");
  document.addEventListener("click", (event) => {
    for (const menu of openMenus()) menu.open = menu.contains(event.target);
  });
  document.addEventListener("keydown", (event) => {
    for (const menu of event.key === "Escape" ? openMenus() : []) {
      menu.open = false;
      menu.querySelector("summary").focus();
    }
  });

  // The second half of a double click would only be told that the first had got there before it.
  let sentAt = -Infinity;
  document.addEventListener("submit", (event) => {
    if (event.defaultPrevented || event.target.method !== "post") return;
    if (event.timeStamp - sentAt < 1500) event.preventDefault();
    else if (!event.submitter?.formTarget) sentAt = event.timeStamp;
  });
})();
