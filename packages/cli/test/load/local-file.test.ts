import { expect, it, onTestFinished, vi } from 'vitest'
import { Reader } from '../../src/load/read.ts'

const FILE = new URL('../../package.json', import.meta.url)

it("reads a local file without Node's HTTP client", async () => {
  vi.stubGlobal('Headers', undefined)
  onTestFinished(() => void vi.unstubAllGlobals())
  expect((await new Reader(FILE).read(FILE)).value).toHaveProperty('name')
})

it('refuses a malformed header for a local file too', () => {
  expect(() => new Reader(FILE, ['no colon'])).toThrow('--header takes')
})
