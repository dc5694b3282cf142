import { expect, it, vi } from 'vitest'

async function loadErrorClasses() {
  vi.resetModules()
  const entries = await Promise.all([
    import('../../src/index.ts'),
    import('../../src/oauth.ts'),
    import('../../src/testing.ts'),
    import('../../src/xml.ts'),
  ])
  return entries.flatMap((entry) => Object.entries(entry)).filter(([name]) => name.endsWith('Error'))
}

it('recognises every error of another copy of the package, as the classes of one copy do', async () => {
  const [ours, theirs] = [await loadErrorClasses(), await loadErrorClasses()]
  expect(ours.map(([name]) => name)).toContain('XmlParseError')
  for (const [index, [name, type]] of theirs.entries()) {
    expect(type).not.toBe(ours[index][1])
    const error = Object.create(type.prototype)
    const recognised = ours.filter(([, own]) => error instanceof own)
    const ancestors = theirs.filter(([, other]) => other.prototype.isPrototypeOf(error))
    expect(
      recognised.map(([own]) => own),
      name,
    ).toEqual(ancestors.map(([other]) => other))
  }
})
