import { useInfiniteResource } from '@restwright/react/lite'
import { keepPreviousData } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import { blog } from '../../blog.routes.ts'
import type { Route } from '../route.ts'
import { Icon } from '../ui/icon.tsx'
import { LoadMore } from '../ui/load-more.tsx'
import { Loading } from '../ui/loading.tsx'
import { Problem } from '../ui/problem.tsx'
import { useDebounced } from '../ui/use-debounced.ts'
import { PostLink } from './post-link.tsx'
import { useListFocus } from './use-list-focus.ts'

/** The search box, and the posts that match it, a page at a time. */
export function PostBrowser({ route }: { route: Route }): ReactNode {
  const [search, setSearch] = useState('')
  const q = useDebounced(search.trim(), 250)
  const list = useInfiniteResource(blog.posts, {
    query: { q: q || undefined },
    orderBy: '-createdAt',
    include: ['author'],
    placeholderData: keepPreviousData,
  })
  const posts = list.data?.pages.flatMap((page) => page.items) ?? []
  const total = list.data?.pages[0]?.total
  const { ref, focusOnceLoaded } = useListFocus(route, posts.length)

  function loadMore(wasPressed: boolean): void {
    if (wasPressed) focusOnceLoaded(posts.length)
    if (!list.isFetchingNextPage) void list.fetchNextPage()
  }

  return (
    <nav aria-label="Posts" tabIndex={-1} ref={ref}>
      <search className="search">
        <Icon name="search" />
        <input
          type="search"
          aria-label="Search posts"
          placeholder="Search posts"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <output>{total ? `${posts.length} of ${total} ${total === 1 ? 'post' : 'posts'}` : ''}</output>
      </search>
      <div className="results" aria-busy={list.isPlaceholderData}>
        {list.isPending && <Loading what="posts" rows={6} />}
        {list.error && !list.isFetchNextPageError && (
          <Problem title="The posts did not load." error={list.error} onAction={list.refetch} />
        )}
        {list.isSuccess && posts.length === 0 && (
          <output className="empty">
            <strong>{q ? `Nothing matches “${q}”` : 'No posts yet'}</strong>
            {q ? 'Try another word.' : 'Write the first one.'}
          </output>
        )}
        <ul>
          {posts.map((post) => (
            <PostLink key={post.id} post={post} isOpen={post.id === route.id} />
          ))}
        </ul>
        {list.isFetchNextPageError && <Problem title="More posts did not load." error={list.error} />}
        {list.hasNextPage && !list.isPlaceholderData && (
          <LoadMore
            isLoading={list.isFetchingNextPage}
            isAutomatic={!list.isFetching && !list.isError}
            onLoad={loadMore}
          />
        )}
      </div>
    </nav>
  )
}
