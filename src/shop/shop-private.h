/* The stages of building a shop, in the order that gantry_shop_new() takes them. */
#pragma once

#include "shop/shop.h"

/* Fills in the jobs, routes, operations and choices. */
void gantry_shop_add_work(GantryShop *shop);

/* Gives each machine its changeover table. */
void gantry_shop_add_setups(GantryShop *shop);

/* Drops the choices that lead a job into a dead end, and finds the least times along each route. */
void gantry_shop_finish_routes(GantryShop *shop);

const char *gantry_shop_make_fingerprint(const GantryShop *shop);

/* Takes over the problem's message. */
void gantry_shop_add_problem(GantryShop *shop, GantryProblem problem);
