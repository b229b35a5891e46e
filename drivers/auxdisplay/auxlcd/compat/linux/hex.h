/* SPDX-License-Identifier: GPL-2.0 */
/* For kernels before 6.4, which lack this header. In 7.1, kernel.h no longer includes it. */
#include <linux/kernel.h>
