import { expect, it } from 'vitest'
import { isSameShape, type Shape } from '../../src/generate/schemas/shape.ts'

it('does not look inside a shape to compare it with itself', () => {
  const shape: Shape = {
    kind: 'array',
    get item(): Shape {
      throw new Error('it was read')
    },
  }
  expect(isSameShape(shape, shape)).toBe(true)
})
