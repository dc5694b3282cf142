/** Gives `target` a property that is worked out when it is first read, and can be replaced like any other. */
export function defineLazily<T extends object>(target: T, key: string, make: () => unknown): T {
  const settle = (value: unknown): unknown => {
    Reflect.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true })
    return value
  }
  // Kept here too, for an object that has been frozen.
  const made = once(make)
  return Object.defineProperty(target, key, {
    get: () => settle(made()),
    set: settle,
    enumerable: true,
    configurable: true,
  })
}

/** Like `mapValues`, but each value is made when it is first read. */
export function mapLazily<T, U>(
  record: Readonly<Record<string, T>>,
  map: (value: T, key: string) => U,
): Record<string, U> {
  const mapped = {}
  for (const key of Object.keys(record)) defineLazily(mapped, key, () => map(record[key]!, key))
  return mapped
}

export function once<T>(make: () => T): () => T {
  let made: [T] | undefined
  return () => (made ??= [make()])[0]
}
