import type { RequestHandler } from 'express'
import { type Data, EDITORIAL } from './seed.ts'
import type { Issuer } from './start-issuer.ts'

export function requireToken(issuer: Issuer): RequestHandler {
  return (request, response, next) => {
    const token = /^Bearer (\S+)$/.exec(request.headers.authorization ?? '')?.[1]
    issuer.accepts(token ?? '').then((isLive) => {
      if (isLive) return next()
      response.status(401).set('www-authenticate', 'Bearer').json({ message: 'A valid token is required.' })
    }, next)
  }
}

/** Rules that only the API can check, so that the form also gets field errors from upstream. */
export function checkPost(data: Data): RequestHandler {
  return ({ body, params }, response, next) => {
    const errors: Record<string, string[]> = {}
    if (data.posts.some((post) => post.title === body.title && post.id !== Number(params.id)))
      errors.title = ['Another post has this title.']
    if ('author_id' in body && !data.authors.some((author) => author.id === body.author_id))
      errors.author_id = ['There is no such author.']
    if (Object.keys(errors).length > 0) response.status(422).json({ errors })
    else next()
  }
}

export function requirePost(data: Data): RequestHandler {
  return ({ params }, response, next) => {
    if (data.posts.some((post) => post.id === Number(params.id))) next()
    else response.status(404).json({})
  }
}

export const signComment: RequestHandler = (request, _response, next) => {
  request.body.author_id = EDITORIAL
  next()
}

export const stampCreation: RequestHandler = (request, _response, next) => {
  request.body.created_at = new Date().toISOString()
  next()
}
