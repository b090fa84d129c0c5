const MOST_CHARACTERS = 100_000;

/** For a pure function that meets the same short texts again and again. Its memory is bounded, since hosts live long. */
export function remembering<Value>(compute: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, { value: Value }>();
  let characters = 0;
  return (text) => {
    const found = known.get(text);
    if (found) return found.value;
    characters += text.length;
    if (characters > MOST_CHARACTERS) {
      known.clear();
      characters = text.length;
    }
    const value = compute(text);
    known.set(text, { value });
    return value;
  };
}
