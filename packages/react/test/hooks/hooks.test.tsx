// @vitest-environment jsdom
import { InputError, NotFoundError, ValidationError } from '@restwright/core'
import { QueryClientProvider, skipToken } from '@tanstack/react-query'
import { act, renderHook, waitFor } from '@testing-library/react'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  resourceQuery,
  RestwrightProvider,
  useClient,
  useEndpoint,
  useEndpointMutation,
  useInvalidate,
  useResource,
  useResourceMutation,
} from '../../src/index.ts'
import { setUp } from '../support/app.tsx'
import { blog } from '../support/blog.ts'

/** React 18 reports an error that a render throws to the window and the console too. */
function muteRenderErrors() {
  const mute = (event: Event) => event.preventDefault()
  const log = vi.spyOn(console, 'error').mockReturnValue()
  window.addEventListener('error', mute)
  onTestFinished(() => {
    window.removeEventListener('error', mute)
    log.mockRestore()
  })
}

describe('reading', () => {
  test('gives an item, a page and an endpoint, and takes React Query options', async () => {
    const { render, sent } = setUp()
    const result = render(() => [
      useResource(blog.posts, 1).data?.createdAt,
      useResource(blog.posts, { query: { q: 'x' }, select: (page) => page.items.length }).data,
      useEndpoint(blog.stats).data,
      useEndpoint(blog.ping).data,
      useResource(blog.posts, 2, { enabled: false }).data,
    ])
    await waitFor(() =>
      expect(result.current).toEqual([new Date('2026-01-01'), 2, { posts: 2 }, null, undefined]),
    )
    expect(sent).toEqual(['GET /posts/1', 'GET /posts?q=x', 'GET /stats', 'GET /ping'])
  })

  test('sends nothing for skipToken, and never a list request for an undefined id', async () => {
    const { render, sent } = setUp()
    const result = render(() => ({
      skipped: useResource(blog.posts, skipToken).fetchStatus,
      skippedEndpoint: useEndpoint(blog.stats, skipToken).fetchStatus,
      error: useResource(blog.posts, undefined as unknown as number).error,
    }))
    await waitFor(() => expect(result.current.error).toBeInstanceOf(InputError))
    expect(result.current.skippedEndpoint).toBe('idle')
    expect(sent).toEqual([])
  })

  test('a failure is typed, and React Query does not try again', async () => {
    const { render, sent } = setUp()
    const result = render(() => useResource(blog.posts, 9).error)
    await waitFor(() => expect(result.current).toBeInstanceOf(NotFoundError))
    expect(sent).toEqual(['GET /posts/9'])
  })

  test('a write cannot be a query', () => {
    muteRenderErrors()
    const { render } = setUp()
    expect(() => render(() => useEndpoint(blog.posts.publish, { params: { id: 1 } }))).toThrow(/is a write/)
  })
})

describe.each([false, true])('writing, with StrictMode %s', (strict) => {
  async function screen() {
    const app = setUp({ strict })
    const result = app.render(() => ({
      titles: useResource(blog.posts).data?.items.map((post) => post.title),
      first: useResource(blog.posts, 1).data?.title,
      second: useResource(blog.posts, 2).data?.title,
      count: useEndpoint(blog.stats).data?.posts,
      create: useResourceMutation(blog.posts, 'create'),
      update: useResourceMutation(blog.posts, 'update'),
      remove: useResourceMutation(blog.posts, 'delete'),
      publish: useEndpointMutation(blog.posts.publish),
      invalidate: useInvalidate(blog),
      client: useClient(blog),
    }))
    await waitFor(() => expect(result.current).toMatchObject({ first: 'Post 1', second: 'Post 2', count: 2 }))
    app.sent.length = 0
    return { ...app, result }
  }

  test('an update refetches each affected query once, and no other', async () => {
    const { result, sent } = await screen()
    await act(() => result.current.update.mutateAsync({ id: 1, values: { title: 'New' } }))
    await waitFor(() => expect(result.current).toMatchObject({ first: 'New', titles: ['New', 'Post 2'] }))
    expect(sent).toEqual(['PATCH /posts/1', 'GET /posts', 'GET /posts/1', 'GET /stats'])
  })

  test('create, delete and an action refresh the screen', async () => {
    const { result, sent } = await screen()
    await act(() => result.current.create.mutateAsync({ values: { title: 'Third' } }))
    await waitFor(() => expect(result.current.count).toBe(3))
    await act(() => result.current.remove.mutateAsync({ id: 3 }))
    await waitFor(() => expect(result.current.titles).toEqual(['Post 1', 'Post 2']))
    await act(() => result.current.publish.mutateAsync({ params: { id: 2 } }))
    expect(sent.filter((line) => /posts\/\d/.test(line))).toEqual([
      'DELETE /posts/3',
      'POST /posts/2/publish',
      'GET /posts/2',
    ])
  })

  test('a write made without a hook refreshes the screen', async () => {
    const { result, client } = await screen()
    expect(result.current.client).toBe(client)
    await act(() => client.posts.update(2, { title: 'Direct' }))
    await waitFor(() => expect(result.current.second).toBe('Direct'))
  })

  test('a mutation is pending until the screen has fresh data', async () => {
    const { result, sent, hold } = await screen()
    const release = hold('GET /posts')
    act(() => result.current.update.mutate({ id: 1, values: { title: 'New' } }))
    await waitFor(() => expect(result.current.first).toBe('New'))
    expect(sent).toContain('GET /posts')
    expect(result.current.update.isPending).toBe(true)
    release()
    await waitFor(() => expect(result.current.update.isSuccess).toBe(true))
    expect(result.current.titles).toEqual(['New', 'Post 2'])
  })

  test('a refused write gives its field errors, and refetches nothing', async () => {
    const { result, sent } = await screen()
    act(() => result.current.update.mutate({ id: 1, values: { title: 'Taken' } }))
    await waitFor(() => expect(result.current.update.error).toBeInstanceOf(ValidationError))
    expect(result.current.update.error).toMatchObject({ fieldErrors: { title: ['is taken'] } })
    expect(sent).toEqual(['PATCH /posts/1'])
  })

  test('useInvalidate refetches a path', async () => {
    const { result, sent } = await screen()
    await act(() => result.current.invalidate('/posts', { exact: true }))
    expect(sent).toEqual(['GET /posts'])
  })
})

describe('a write that overtakes a fetch', () => {
  test('makes a first fetch start again', async () => {
    const { render, client, hold, sent } = setUp()
    const release = hold('GET /posts/1')
    const result = render(() => useResource(blog.posts, 1).data?.title)
    await waitFor(() => expect(sent).toEqual(['GET /posts/1']))
    await act(() => client.posts.update(1, { title: 'New' }))
    release()
    await waitFor(() => expect(result.current).toBe('New'))
    expect(sent).toEqual(['GET /posts/1', 'PATCH /posts/1', 'GET /posts/1'])
  })

  test('makes a prefetch start again', async () => {
    const { render, client, hold, sent, queryClient } = setUp()
    render(() => undefined)
    const release = hold('GET /posts/1')
    const fetching = queryClient.fetchQuery(resourceQuery(client.posts, 1))
    await waitFor(() => expect(sent).toHaveLength(1))
    await client.posts.update(1, { title: 'New' })
    release()
    expect((await fetching).title).toBe('New')
  })

  test('replaces a refetch with one more', async () => {
    const { render, client, hold, sent } = setUp()
    const result = render(() => ({ ...useResource(blog.posts, 1) }))
    await waitFor(() => expect(result.current.isSuccess).toBe(true))
    hold('GET /posts/1')
    act(() => void result.current.refetch())
    await waitFor(() => expect(sent).toHaveLength(2))
    await act(() => client.posts.update(1, { title: 'New' }))
    await waitFor(() => expect(result.current.data?.title).toBe('New'))
    expect(sent).toHaveLength(4)
  })
})

describe('the provider', () => {
  test('is named in the error when it is missing', () => {
    muteRenderErrors()
    const { queryClient } = setUp()
    const wrapper = (props: object) => <QueryClientProvider client={queryClient} {...props} />
    expect(() => renderHook(() => useResource(blog.posts), { wrapper })).toThrow(
      /blog: no RestwrightProvider/,
    )
  })

  test('refuses a client that is not in a list', () => {
    muteRenderErrors()
    const { wrapper: Outer, client } = setUp()
    const wrapper = () => (
      <Outer>
        <RestwrightProvider clients={client as never} />
      </Outer>
    )
    expect(() => renderHook(() => null, { wrapper })).toThrow('"clients" must be an array')
  })

  test('nests, picks a client by name, and still refetches once', async () => {
    const { wrapper: Outer, client, connect, sent } = setUp()
    const admin = connect('admin')
    const wrapper = (props: object) => (
      <Outer>
        <RestwrightProvider clients={[admin, client.$with({})]} {...props} />
      </Outer>
    )
    const { result } = renderHook(
      () => ({ title: useResource(blog.posts, 1).data?.title, admin: useClient(blog, { client: 'admin' }) }),
      { wrapper },
    )
    await waitFor(() => expect(result.current.title).toBe('Post 1'))
    expect(result.current.admin).toBe(admin)
    await act(() => client.posts.update(1, { title: 'New' }))
    await waitFor(() => expect(result.current.title).toBe('New'))
    expect(sent).toHaveLength(3)
  })
})
