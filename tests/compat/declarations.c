// SPDX-License-Identifier: GPL-2.0
/*
 * Compiled once with our declarations and once with the charlcd core's header.
 * The types in the debug information of the two must be the same.
 */
struct charlcd core;
struct charlcd_ops ops;
__typeof__(charlcd_alloc) *alloc_type;
__typeof__(charlcd_free) *free_type;
__typeof__(charlcd_register) *register_type;
