// @vitest-environment jsdom
import { act, waitFor } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import { useResource, useResourceMutation } from '../../src/index.ts'
import { forumApp, summary } from '../support/forum-app.tsx'
import { forum } from '../support/forum.ts'

async function onScreen(optimistic: boolean, refreshesAll = false) {
  const app = forumApp()
  const frames: string[] = []
  const screen = app.render(() => {
    const detail = useResource(forum.topics, 1)
    const list = summary(useResource(forum.topics).data)
    const onSuccess = () => (refreshesAll ? app.queryClient.invalidateQueries() : undefined)
    const remove = useResourceMutation(forum.topics, 'delete', { optimistic, onSuccess })
    frames.push(`${remove.status} ${detail.error?.status ?? detail.data?.title}`)
    return { list, remove }
  })
  await waitFor(() => expect([frames.at(-1), screen.current.list]).toEqual(['idle One', 'One,Two,Three/3']))
  /** The renders that showed a 404, or nothing, too early. */
  const faultsUntil = async (last: string) => {
    await waitFor(() => expect(frames.at(-1)).toBe(last))
    return frames.filter((frame) => /^(idle 404|pending (?!One))/.test(frame))
  }
  /** Until all fetches but this many have landed, and have rendered. */
  const landed = async (left: number) => {
    await waitFor(() => expect(app.queryClient.isFetching()).toBe(left))
    await act(() => new Promise((resolve) => setTimeout(resolve)))
  }
  return {
    ...app,
    screen,
    faultsUntil,
    landed,
    remove: () => act(() => screen.current.remove.mutate({ id: 1 })),
  }
}

describe.each([false, true])(
  'a delete (optimistic: %s) renders no 404 before it has succeeded',
  (optimistic) => {
    test.each([false, true])('with a slow list (onSuccess waits for a refetch: %s)', async (refreshesAll) => {
      const { hold, remove, landed, faultsUntil, screen } = await onScreen(optimistic, refreshesAll)
      const list = hold('GET /topics')
      remove()
      await act(() => list.reached)
      await landed(1)
      list.release()
      expect(await faultsUntil('success 404')).toEqual([])
      expect(screen.current.list).toBe('Two,Three/2')
    })

    test('where word of it comes before its answer', async () => {
      const { hold, remove, landed, faultsUntil, client } = await onScreen(optimistic)
      const answer = hold('DELETE /topics/1', { early: true })
      remove()
      await act(() => answer.reached.then(() => client.$invalidate('/topics')))
      await landed(0)
      answer.release()
      expect(await faultsUntil('success 404')).toEqual([])
    })

    test('and after it has failed, shows that someone else deleted the item', async () => {
      const { hold, remove, landed, faultsUntil, client, topics } = await onScreen(optimistic)
      const answer = hold('DELETE /topics/1')
      remove()
      topics.delete(1)
      await act(() => answer.reached.then(() => client.$invalidate('/topics')))
      await landed(0)
      answer.release(403)
      expect(await faultsUntil('error 404')).toEqual([])
    })
  },
)

test("a draft's delete resolves before a 404 renders", async () => {
  const { client, render } = forumApp()
  const order: string[] = []
  const topic = render(() => {
    const { data, error } = useResource(forum.topics, 1)
    if (error) order.push('404')
    return data
  })
  await waitFor(() => expect(topic.current).toBeDefined())
  await client.topics.edit(topic.current!).delete()
  order.push('deleted')
  await waitFor(() => expect(order.slice(0, 2)).toEqual(['deleted', '404']))
})
