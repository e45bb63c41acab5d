// How two people's changes to one list are both kept. An undo is such a change too: from the list
// as one's own change left it, to the list as it was before.

/** `theirs`, with the change from `base` to `mine`. Undefined if both changed an entry, not alike. */
export type Merge<Content> = (base: Content, mine: Content, theirs: Content) => Content | undefined;

export function isAlike(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

/** Of lists whose entries are known by their keys. */
export function mergeBy<Entry>(keyOf: (entry: Entry) => string): Merge<Entry[]> {
  const byKey = (list: Entry[]): Map<string, Entry> => new Map(list.map((it) => [keyOf(it), it]));
  return (base, mine, theirs) => {
    const [before, own, others] = [byKey(base), byKey(mine), byKey(theirs)];
    const merged: Entry[] = [];
    for (const key of new Set([...own.keys(), ...others.keys()])) {
      const [was, my, their] = [before.get(key), own.get(key), others.get(key)];
      const isMyChange = !isAlike(was, my);
      if (isMyChange && !isAlike(was, their) && !isAlike(my, their)) return undefined;
      const entry = isMyChange ? my : their;
      if (entry !== undefined) merged.push(entry);
    }
    return merged;
  };
}
