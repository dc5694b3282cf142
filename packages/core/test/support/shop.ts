import { z } from 'zod'
import { defineApi, type Dialect, entity, field, paginate, resource } from '../../src/index.ts'

export const Product = entity({
  name: 'Product',
  fields: {
    id: z.number().positive(),
    name: z.string().min(3),
    price: field(
      z.number().transform((cents) => cents / 100),
      { encode: (euros) => Math.round(euros * 100) },
    ),
    inStock: z.boolean(),
    addedAt: z.coerce.date(),
    city: z.string().nullish(),
    weight: z
      .number()
      .transform((grams) => grams / 1000)
      .optional(),
    seenAt: z
      .number()
      .transform((seconds) => new Date(seconds * 1000))
      .optional(),
    pin: z.string().optional(),
  },
  naming: 'snake_case',
  keys: { city: 'maker.city' },
  readonly: ['id', 'weight', 'seenAt'],
  writeOnly: ['pin'],
})

export function shopIn(dialect?: Dialect) {
  return defineApi({
    name: 'shop',
    dialect,
    resources: {
      products: resource({
        path: '/products',
        entity: Product,
        query: z.object({ q: z.string().optional(), inStock: z.boolean().optional() }),
        pagination: paginate.page({
          page: '_page',
          size: '_limit',
          defaultSize: 4,
          total: { header: 'x-total-count' },
        }),
        scopes: {
          available: { where: { inStock: true }, orderBy: '-price' },
          under: (price: number) => ({ where: { price: { lt: price } } }),
        },
      }),
      plain: resource({ path: '/plain', entity: Product, only: ['list'] }),
    },
  })
}

const NAMES = ['a.c', 'abc', "it's", 'a&b=c', 'Ünï', '50%', 'x,y', '(a+)', 'last one']

export const products = NAMES.map((name, index) => ({
  id: index + 1,
  name,
  price: (index + 1) * 150,
  in_stock: index % 2 === 0,
  added_at: `2026-01-0${index + 1}T00:00:00.000Z`,
  maker: { city: index < 2 ? 'Oslo' : 'Rome' },
}))
