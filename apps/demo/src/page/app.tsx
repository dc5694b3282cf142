import { useResourceMutation } from '@restwright/react'
import type { ReactNode } from 'react'
import { blog, type Post } from '../blog.ts'
import { Heading } from './heading.tsx'
import { OpenPost } from './open-post.tsx'
import { NewPost } from './post-editors.tsx'
import { PostList } from './post-list.tsx'
import { Problem } from './problem.tsx'
import { links, navigate, useRoute } from './route.ts'

export function App(): ReactNode {
  const route = useRoute()
  const remove = useResourceMutation(blog.posts, 'delete')

  function deletePost(post: Post): void {
    if (!confirm(`Delete “${post.title}”?`)) return
    // Leave first: a post that is still on screen would be read again, and not found.
    navigate(links.home)
    remove.mutate({ id: post.id })
  }

  return (
    <>
      <header>
        <h1>
          <a href={links.home}>Blog editor</a>
        </h1>
        <a className="button primary" href={links.new}>
          New post
        </a>
      </header>
      <PostList openId={route.id} />
      <main>
        {route.view === 'home' && (
          <>
            <Heading>Open a post, or write one</Heading>
            <p className="quiet">The posts live in memory, so each start of the demo begins afresh.</p>
            {remove.error && <Problem title="The post was not deleted." error={remove.error} />}
          </>
        )}
        {route.view === 'new' && <NewPost />}
        {route.id !== undefined && (
          <OpenPost key={route.id} id={route.id} editing={route.view === 'edit'} onDelete={deletePost} />
        )}
      </main>
    </>
  )
}
