// @vitest-environment jsdom
import { act, waitFor } from '@testing-library/react'
import { expect, test } from 'vitest'
import { isOptimistic, useResource, useResourceMutation } from '../../src/index.ts'
import { tracker, trackerApp } from '../support/tracker.tsx'

const { issues, plain } = tracker.repos
const ann = { id: 1, name: 'Ann' }
const fields = (item) => Object.fromEntries(Object.entries(item))

async function start(write, optimistic = true, resource = issues) {
  const app = trackerApp()
  const result = app.render(() => ({
    item: useResource(resource, 1).data,
    page: useResource(resource).data,
    tenant: useResource(resource, 1, { headers: { 'X-Tenant': 'b' } }).data,
    mutate: useResourceMutation(resource, write, { optimistic }).mutate,
  }))
  await waitFor(() => expect(Object.values(result.current)).not.toContain(undefined))
  app.hold('read')
  return { result, answer: app.hold('write') }
}

test('an update shows the values that each shape can hold, and never its receipt', async () => {
  const { result, answer } = await start('update')
  act(() => result.current.mutate({ id: 1, values: { title: 'New', text: 'Long', owner: 2 } }))
  for (const isPending of [true, false]) {
    await waitFor(() => expect(isOptimistic(result.current.item)).toBe(isPending))
    expect(fields(result.current.item)).toEqual({ id: 1, title: 'New', text: 'Long', owner: ann })
    expect(fields(result.current.page.items[0])).toEqual({
      id: 1,
      title: 'New',
      loud: 'NEW',
      owner: 'Ann',
      replies: 0,
    })
    expect(result.current.page.meta).toEqual({ open: 3 })
    answer()
  }
})

test("a write does not show in another tenant's query", async () => {
  const { result } = await start('update')
  act(() => result.current.mutate({ id: 1, values: { title: 'New' }, headers: { 'X-Tenant': 'b' } }))
  await waitFor(() => expect(result.current.tenant.title).toBe('New'))
  expect(result.current.item.title).toBe('One')
})

test('a created item is a summary in a list of summaries, also once the entity has come', async () => {
  const { result, answer } = await start('create', { position: 'start', item: { replies: 5 } })
  act(() => result.current.mutate({ values: { title: 'New', text: 'Long', owner: 1, template: 'bug' } }))
  await waitFor(() => expect(result.current.page.total).toBe(4))
  const summary = { title: 'New', loud: 'NEW', replies: 5 }
  expect(fields(result.current.page.items[0])).toEqual({ ...summary, id: expect.toSatisfy((id) => id < 0) })
  answer()
  await waitFor(() => expect(result.current.page.items[0]).toEqual({ ...summary, id: 4 }))
})

test('items that no entity describes take only values like their own', async () => {
  const { result } = await start('update', true, plain)
  act(() =>
    result.current.mutate({ id: 1, values: { title: 'New', text: 'Long', owner: { id: 2, name: 'Bo' } } }),
  )
  await waitFor(() => expect(result.current.item.owner.name).toBe('Bo'))
  expect(fields(result.current.page.items[0])).toEqual({ id: 1, title: 'New', owner: 'Ann' })
})

test("a delete's answer stays out of the item", async () => {
  const { result, answer } = await start('delete')
  act(() => result.current.mutate({ id: 1 }))
  await waitFor(() => expect(isOptimistic(result.current.item)).toBe(true))
  answer()
  await waitFor(() => expect(isOptimistic(result.current.item)).toBe(false))
  expect(result.current.item.title).toBe('One')
})
