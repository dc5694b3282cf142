// @vitest-environment jsdom
import { act, renderHook, waitFor } from '@testing-library/react'
import { expect, test } from 'vitest'
import { useDraft, useResource } from '../../src/index.ts'
import { forumApp, summary } from '../support/forum-app.tsx'
import { forum } from '../support/forum.ts'

async function editor(optimistic = false) {
  const app = forumApp()
  const { result, rerender } = renderHook(
    (id: number) => {
      const { data: topic, refetch } = useResource(forum.topics, id)
      return { topic, refetch, ...useDraft(forum.topics, topic, { optimistic }) }
    },
    { wrapper: app.wrapper, initialProps: 1 },
  )
  const expectScreen = (expected: object) => waitFor(() => expect(result.current).toMatchObject(expected))
  await expectScreen({ values: { title: 'One' }, isDirty: false, isNew: false })
  act(() => result.current.set('title', 'Typed'))
  return { ...app, result, rerender, expectScreen }
}

test('a save is pending until the screen is fresh, and keeps what was typed meanwhile', async () => {
  const { result, hold, expectScreen, topics } = await editor()
  expect(result.current).toMatchObject({ isDirty: true, changes: { title: 'Typed' } })
  const refetch = hold('GET /topics/1')
  act(() => void result.current.save())
  await act(() => refetch.reached)
  act(() => result.current.set({ text: 'More' }))
  expect(result.current.isSaving).toBe(true)
  refetch.release()
  await expectScreen({ isSaving: false, topic: { title: 'Typed' } })
  expect(result.current.changes).toEqual({ text: 'More' })
  expect(topics.get(1).text).toBe('')
})

test('a refetch updates the untouched fields and the ETag, and keeps what was typed', async () => {
  const { result, client, expectScreen, topics } = await editor()
  await act(() => client.topics.update(1, { title: 'Theirs', text: 'Theirs' }))
  await expectScreen({ values: { title: 'Typed', text: 'Theirs' }, saved: { title: 'Theirs' } })
  await act(() => result.current.save())
  expect(topics.get(1)).toMatchObject({ title: 'Typed', text: 'Theirs' })
})

test('a stale ETag is an error, and an equal refetch renews it', async () => {
  const { result, topics } = await editor()
  topics.update(1, {})
  expect(await act(() => result.current.save())).toBeUndefined()
  expect(result.current).toMatchObject({ error: { status: 412 }, values: { title: 'Typed' } })
  await act(() => result.current.refetch())
  expect(await act(() => result.current.save())).toMatchObject({ title: 'Typed' })
  expect(result.current.error).toBeNull()
})

test.each([
  ['', expect.any(String), 0],
  ['Taken', 'is taken', 1],
])('the title "%s" gives a field error, which an edit drops', async (title, message, requests) => {
  const { result, sent } = await editor()
  act(() => result.current.set('title', title))
  await act(() => result.current.save())
  expect(result.current).toMatchObject({ firstErrors: { title: message }, error: null })
  expect(sent.filter((line) => line.startsWith('PATCH'))).toHaveLength(requests)
  act(() => result.current.set('title', 'Other'))
  expect(result.current.errors).toEqual({})
})

test('reset drops the edits, and another item starts afresh', async () => {
  const { result, rerender, expectScreen } = await editor()
  act(() => result.current.reset())
  expect(result.current).toMatchObject({ values: { title: 'One' }, isDirty: false })
  act(() => result.current.set('title', 'Typed'))
  rerender(2)
  await expectScreen({ values: { id: 2, title: 'Two' }, isDirty: false })
})

test('an optimistic save shows at once, and its rollback keeps what was typed', async () => {
  const { result, hold, expectScreen } = await editor(true)
  const write = hold('PATCH /topics/1')
  act(() => void result.current.save())
  await expectScreen({ topic: { title: 'Typed' }, isSaving: true })
  write.release(400)
  await expectScreen({
    topic: { title: 'One' },
    values: { title: 'Typed' },
    isDirty: true,
    error: { status: 400 },
  })
})

test('a new draft creates once on a double click, and reset makes it blank', async () => {
  const { render } = forumApp()
  const result = render(() => ({
    list: summary(useResource(forum.topics).data),
    ...useDraft(forum.topics, undefined, { initialValues: { authorId: 1 }, optimistic: true }),
  }))
  expect(result.current).toMatchObject({ isNew: true, isDirty: false })
  act(() => result.current.set('title', 'New'))
  await act(() => Promise.all([result.current.save(), result.current.save()]))
  await waitFor(() => expect(result.current).toMatchObject({ list: 'One,Two,Three,New/4', saved: { id: 4 } }))
  act(() => result.current.reset())
  expect(result.current.values).toEqual({ authorId: 1, text: '' })
  expect(result.current.isNew).toBe(true)
})

test('an item that is copied on each render does not loop', async () => {
  const { render, client } = forumApp()
  const topic = await client.topics.get(1)
  const result = render(() => useDraft(forum.topics, { ...topic }))
  act(() => result.current.set('title', 'Typed'))
  await act(() => result.current.save())
  expect(result.current).toMatchObject({ values: { title: 'Typed' }, isDirty: false })
})
