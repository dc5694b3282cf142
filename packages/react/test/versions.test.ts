import { version } from 'react'
import { version as domVersion } from 'react-dom'
import { expect, test } from 'vitest'

test('each project runs on the React that it names', () => {
  expect([version, domVersion].map((text) => text.split('.')[0])).toEqual([
    process.env.REACT_MAJOR,
    process.env.REACT_MAJOR,
  ])
})
