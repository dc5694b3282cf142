// @vitest-environment jsdom
import { DefinitionError, InputError } from '@restwright/core'
import { skipToken } from '@tanstack/react-query'
import { act, renderHook, waitFor } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import {
  endpointQuery,
  infiniteEndpointQuery,
  infiniteResourceQuery,
  resourceQuery,
  useDraft,
  useEndpoint,
  useEndpointMutation,
  useInfiniteEndpoint,
  useResource,
  useResourceMutation,
  useSuspenseEndpoint,
  useSuspenseInfiniteEndpoint,
  useSuspenseInfiniteResource,
} from '../../src/index.ts'
import { tracker, trackerApp } from '../support/tracker.tsx'

const { issues, plain } = tracker.repos

describe('headers', () => {
  test('a declared one is sent, and parts the keys in any letter case', async () => {
    const { client, queryClient, sent } = trackerApp()
    const query = (headers) => resourceQuery(client.repos.issues, 1, { headers })
    const given = [{ 'X-Tenant': 'a' }, { 'x-tenant': 'a' }, new Headers({ 'x-tenant': 'b' }), {}, undefined]
    for (const headers of given) await queryClient.fetchQuery(query(headers))
    expect(sent.map(({ headers }) => headers['x-tenant'])).toEqual(['a', 'b', undefined])
  })

  test('a Date is in the key as the text that is sent', async () => {
    const { client, queryClient, sent } = trackerApp()
    const query = resourceQuery(client.repos.issues, 1, { headers: { 'X-Tenant': new Date(250) } })
    await queryClient.fetchQuery(query)
    expect(sent[0].headers['x-tenant']).toBe('1970-01-01T00:00:00.250Z')
    expect(query.queryKey.at(-1).headers).toEqual({ 'x-tenant': sent[0].headers['x-tenant'] })
  })

  test('an undeclared one is neither sent nor in the key', async () => {
    const { client, queryClient, sent } = trackerApp()
    const stray = { headers: { authorization: 'Bearer secret', 'x-other': 'a' } }
    for (const resource of [client.repos.issues, client.repos.plain]) {
      expect(resourceQuery(resource, stray).queryKey).toEqual(resourceQuery(resource).queryKey)
      expect(infiniteResourceQuery(resource, stray).queryKey).toEqual(
        infiniteResourceQuery(resource).queryKey,
      )
      await queryClient.fetchQuery(resourceQuery(resource, stray))
    }
    expect(sent).toHaveLength(2)
    expect(JSON.stringify(sent)).not.toMatch(/secret|x-other/)
  })

  test('a declared credential is refused, and its value is not told', () => {
    const { client } = trackerApp()
    const query = () => resourceQuery(client.repos.issues, { headers: { 'x-api-key': 'hunter2' } })
    expect(query).toThrow(InputError)
    expect(query).toThrow(/^(?!.*hunter2).*"x-api-key" may be a credential/)
  })

  test("a value that HTTP does not allow is the query's error, and does not break the render", async () => {
    const result = trackerApp().render(() => useResource(issues, 1, { headers: { 'X-Tenant': 'a\nb' } }))
    await waitFor(() => expect(result.current.error).toBeInstanceOf(InputError))
  })

  test('a mutation sends its declared query and headers, and no others', async () => {
    const { render, sent, lines } = trackerApp()
    const result = render(
      () => [useResourceMutation(issues, 'create'), useResourceMutation(plain, 'delete')] as const,
    )
    const extras = { query: { notify: true }, headers: { 'X-Tenant': 'a', 'x-other': 'b' } }
    await act(async () => result.current[0].mutateAsync({ values: { title: 'New' }, ...extras }))
    await act(async () => result.current[1].mutateAsync({ id: 1, ...extras }))
    expect(lines()).toEqual(['POST /issues?notify=true', 'DELETE /issues/1'])
    expect(sent.map(({ headers }) => [headers['x-tenant'], headers['x-other']])).toEqual([
      ['a', undefined],
      [undefined, undefined],
    ])
  })
})

test('a write to a path with slashes refreshes the file and its folders, and not its neighbours', async () => {
  const { render, sent, lines } = trackerApp()
  const useFile = (path) => useEndpoint(tracker.file, { params: { path } }).data
  const result = render(() => ({
    files: [useFile('a b/c/d.txt'), useFile('a b/c'), useFile('a b/e.txt'), useFile('a b%2Fc')],
    put: useEndpointMutation(tracker.putFile),
  }))
  await waitFor(() => expect(result.current.files).not.toContain(undefined))
  sent.length = 0
  await act(() => result.current.put.mutateAsync({ params: { path: 'a b/c/d.txt' } }))
  expect(lines().toSorted()).toEqual([
    'GET /files/a%20b/c',
    'GET /files/a%20b/c/d.txt',
    'PUT /files/a%20b/c/d.txt',
  ])
})

describe('the infinite and suspense forms', () => {
  test.each([
    ['useInfiniteEndpoint', () => useInfiniteEndpoint(tracker.search, { query: { q: 'x' } })],
    ['useSuspenseInfiniteEndpoint', () => useSuspenseInfiniteEndpoint(tracker.search, { query: { q: 'x' } })],
    ['useSuspenseInfiniteResource', () => useSuspenseInfiniteResource(issues)],
  ])('%s loads page by page, and is refreshed by a write', async (name, hook) => {
    const { render, client } = trackerApp()
    const seen = []
    const result = render(() => {
      const { data, hasNextPage, fetchNextPage } = hook()
      seen.push(data)
      const titles = data?.pages.map(({ items }) => items.map(({ title }) => title).join()).join('|')
      return { titles, meta: data?.pages[0].meta, hasNextPage, fetchNextPage }
    })
    await waitFor(() =>
      expect(result.current).toMatchObject({ titles: 'One,Two', hasNextPage: true, meta: { open: 3 } }),
    )
    await act(() => result.current.fetchNextPage())
    await waitFor(() => expect(result.current).toMatchObject({ titles: 'One,Two|Three', hasNextPage: false }))
    await act(() => client.repos.issues.update(3, { title: 'Last' }))
    await waitFor(() => expect(result.current.titles).toBe('One,Two|Last'))
    expect(seen.includes(undefined)).toBe(!name.includes('Suspense'))
  })

  test('the hooks find what the factories fetched', async () => {
    const { render, client, queryClient, sent } = trackerApp()
    await queryClient.prefetchInfiniteQuery(infiniteEndpointQuery(client.search, { query: { q: 'x' } }))
    await queryClient.prefetchQuery(endpointQuery(client.maybe))
    const result = render(() => [
      useSuspenseInfiniteEndpoint(tracker.search, { query: { q: 'x' } }).data.pages.length,
      useSuspenseEndpoint(tracker.maybe).data,
      useInfiniteEndpoint(tracker.search, skipToken).fetchStatus,
    ])
    expect(result.current).toEqual([1, null, 'idle'])
    expect(sent).toHaveLength(2)
  })

  test('useSuspenseEndpoint suspends until there is data', async () => {
    const result = trackerApp().render(
      () => useSuspenseEndpoint(tracker.file, { params: { path: 'a/b' } }).data,
    )
    expect(result.current).toBeNull()
    await waitFor(() => expect(result.current).toEqual({ at: '/files/a/b' }))
  })

  test('an endpoint that writes, or has no pages, is refused', () => {
    const { client } = trackerApp()
    expect(() => infiniteEndpointQuery(client.maybe)).toThrow(/has no "pagination"/)
    expect(() => infiniteEndpointQuery(client.putFile)).toThrow(DefinitionError)
  })
})

describe("useDraft with a route's own body", () => {
  test('creates with that body, the query and the declared headers, then updates and reads back past a receipt', async () => {
    const { render, sent } = trackerApp()
    const options = { query: { notify: true }, headers: { 'X-Tenant': 'a', 'x-other': 'b' } }
    const result = render(() => useDraft(issues, undefined, options))
    act(() => result.current.set({ title: 'New', owner: 1, template: 'bug' }))
    await act(() => result.current.save())
    act(() => result.current.set('title', 'Newer'))
    await act(() => result.current.save())
    expect(
      sent.map(({ line, body, headers }) => [line, body, headers['x-tenant'], headers['x-other']]),
    ).toEqual([
      ['POST /issues?notify=true', { title: 'New', owner: 1, template: 'bug' }, 'a', undefined],
      ['PATCH /issues/4', { title: 'Newer' }, 'a', undefined],
      ['GET /issues/4', {}, 'a', undefined],
    ])
    expect(result.current.saved).toEqual({
      id: 4,
      title: 'Newer',
      text: 'Text',
      owner: { id: 1, name: 'Ann' },
    })
  })

  test('starts afresh for another tenant, and not for another credential', () => {
    const item = { id: 1, title: 'One', text: '', owner: { id: 1, name: 'Ann' } }
    const { result, rerender } = renderHook((headers) => useDraft(issues, item, { headers }), {
      wrapper: trackerApp().wrapper,
      initialProps: { 'X-Tenant': 'a', 'x-api-key': '1' },
    })
    act(() => result.current.set('title', 'Typed'))
    rerender({ 'X-Tenant': 'a', 'x-api-key': '2' })
    expect(result.current.values.title).toBe('Typed')
    rerender({ 'X-Tenant': 'b', 'x-api-key': '2' })
    expect(result.current.values.title).toBe('One')
  })
})
