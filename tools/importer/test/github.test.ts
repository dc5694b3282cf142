import { expect, it } from 'vitest'
import { checkDescription } from '../src/check-description.ts'
import { GITHUB } from '../src/project.ts'

it("imports all of GitHub's API, which compiles, loads and reads each example that fits its schema", async () => {
  const { operations, examples, faults } = await checkDescription(GITHUB)
  expect([operations > 1200, examples > 700, faults]).toEqual([true, true, []])
})
