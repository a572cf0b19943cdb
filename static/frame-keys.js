// In an iframe, gives the keyboard back to the page around it, so that a clicker can go on turning slides.

/** What can be told of a frame from another origin. */
let isOnScreen = true;

function giveBack() {
  if (!document.hasFocus()) return;
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  window.parent.focus();
}

function canBeSeen() {
  return isOnScreen && (window.frameElement?.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) ?? true);
}

if (window.parent !== window) {
  // A deck may fade or cover a slide and leave it in place. A frame that it scales never counts as visible.
  let wasVisible = false;
  const options = { trackVisibility: true, delay: 100, threshold: 0 };
  new IntersectionObserver((entries) => {
    for (const entry of entries) {
      const isVisible = Reflect.get(entry, "isVisible") === true;
      isOnScreen = entry.isIntersecting;
      if (!isOnScreen || (wasVisible && !isVisible)) giveBack();
      wasVisible = isVisible;
    }
  }, options).observe(document.documentElement);

  // A frame with no size is sent no intersections.
  setInterval(() => (window.innerWidth === 0 || !canBeSeen()) && giveBack(), 250);

  window.addEventListener(
    "keydown",
    (event) => {
      if (!canBeSeen()) event.stopImmediatePropagation();
      const closesSomething = document.querySelector("details.menu[open], dialog[open]") !== null;
      if (!canBeSeen() || (event.key === "Escape" && !closesSomething)) setTimeout(giveBack);
    },
    { capture: true },
  );
}
