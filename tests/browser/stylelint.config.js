export default {
  extends: "stylelint-config-standard",
  rules: {
    // The rule compares any two selectors that end alike, even in regions that share no element.
    "no-descending-specificity": null,
    // WebKit knows it by no other name.
    "property-no-vendor-prefix": [true, { ignoreProperties: ["-webkit-user-select", "user-select"] }],
  },
};
