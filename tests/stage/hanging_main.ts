// cress from source, where the regular expression `unbounded` can hang it, as no real one can.
const { test } = RegExp.prototype;

RegExp.prototype.test = function (text) {
  // With its back-reference, this takes twice as long for each further `a` of a title.
  if (this.source.includes("unbounded")) test.call(/^(a+)+\1b/, text);
  return test.call(this, text);
};
await import("../../main.ts");
