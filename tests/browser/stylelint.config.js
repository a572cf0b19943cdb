export default {
  extends: "stylelint-config-standard",
  // The rule compares any two selectors that end alike, even in regions that share no element.
  rules: { "no-descending-specificity": null },
};
