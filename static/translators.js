// Keeps the page working under a browser's translator, which replaces text nodes with elements of its own.
//
// yew still holds the old nodes: it would write new numbers where nobody sees them, and panic when it inserts beside
// one. So just before it touches a node that was taken out, that node's parent is put back as it was. The translator
// then sees new text there, and translates it again.

/** @type {WeakMap<Node, MutationRecord[]>} For a node that was taken out, all that was then done to its parent. */
const displacements = new WeakMap();

/** @param {MutationRecord[]} records */
function remember(records) {
  /** @type {Map<Node, MutationRecord[]>} */
  const byParent = new Map();
  const taken = new Set();
  for (const record of records) {
    const changes = byParent.get(record.target) ?? [];
    changes.push(record);
    byParent.set(record.target, changes);
    for (const node of record.removedNodes) {
      if (!taken.has(node)) displacements.set(node, changes);
      taken.add(node);
    }
  }
}

const observer = new MutationObserver(remember);
const { insertBefore, removeChild } = Node.prototype;

/** @param {Node} node */
function putBack(node) {
  remember(observer.takeRecords());
  for (const { target, addedNodes, removedNodes, nextSibling, previousSibling } of displacements.get(node)?.splice(0).reverse() ?? []) {
    const isThere = (/** @type {Node | null | undefined} */ child) => child?.parentNode === target;
    const afterPrevious = isThere(previousSibling) ? previousSibling?.nextSibling : undefined;
    const place = [addedNodes[0], nextSibling, afterPrevious].find(isThere) ?? null;
    for (const removed of removedNodes) insertBefore.call(target, removed, place);
    for (const added of [...addedNodes].filter(isThere)) removeChild.call(target, added);
  }
  observer.takeRecords();
}

/** @type {typeof insertBefore} */
Node.prototype.insertBefore = /** @this {Node} */ function (node, next) {
  if (next && next.parentNode !== this) putBack(next);
  insertBefore.call(this, node, next);
  return node;
};

/** @type {typeof removeChild} */
Node.prototype.removeChild = /** @this {Node} */ function (child) {
  if (child.parentNode !== this) putBack(child);
  removeChild.call(this, child);
  return child;
};

const nodeValue = Object.getOwnPropertyDescriptor(Node.prototype, "nodeValue");
Object.defineProperty(Text.prototype, "nodeValue", {
  ...nodeValue,
  set(value) {
    if (!this.isConnected) putBack(this);
    nodeValue?.set?.call(this, value);
  },
});

observer.observe(document.getElementById("app") ?? document, { childList: true, subtree: true });
