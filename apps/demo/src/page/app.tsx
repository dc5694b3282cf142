import { useResourceMutation } from '@restwright/react/lite'
import type { ReactNode } from 'react'
import { blog } from '../blog.routes.ts'
import { OpenPost } from './posts/open-post.tsx'
import { PostBrowser } from './posts/post-browser.tsx'
import { PostForm } from './posts/post-form.tsx'
import { links, navigate, useRoute } from './route.ts'
import { Icon } from './ui/icon.tsx'
import { Problem } from './ui/problem.tsx'
import { Welcome } from './welcome.tsx'

export function App(): ReactNode {
  const route = useRoute()
  // Here, since a deletion outlasts the view of its post.
  const remove = useResourceMutation(blog.posts, 'delete', { optimistic: true })

  function deletePost(id: number): void {
    navigate(links.home)
    remove.mutate({ id })
  }

  return (
    <>
      <header>
        <h1>
          <a href={links.home}>
            <Icon name="pen" /> Blog editor
          </a>
        </h1>
        <a className="button primary" href={links.new}>
          <Icon name="plus" /> New post
        </a>
      </header>
      <div className="columns" data-view={route.view}>
        <PostBrowser route={route} />
        <main>
          {route.view === 'home' ? (
            <Welcome />
          ) : (
            <a className="back" href={links.home}>
              <Icon name="back" /> All posts
            </a>
          )}
          {route.view === 'new' && <PostForm />}
          {route.id !== undefined && (
            <OpenPost key={route.id} id={route.id} isEditing={route.view === 'edit'} onDelete={deletePost} />
          )}
        </main>
      </div>
      {remove.error && (
        <div className="notice">
          <Problem
            title="The post was not deleted."
            error={remove.error}
            action="Dismiss"
            onAction={remove.reset}
          />
        </div>
      )}
    </>
  )
}
