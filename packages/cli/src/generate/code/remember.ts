/** For work that a description asks for many times over, as it does for the same few thousand names. */
export function remember<Value>(work: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>()
  return (text) => {
    let value = known.get(text)
    if (value === undefined) known.set(text, (value = work(text)))
    return value
  }
}
