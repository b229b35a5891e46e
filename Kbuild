# SPDX-License-Identifier: GPL-2.0
# Outside a kernel tree nothing reads our Kconfig: build all that this kernel can load.

export CONFIG_AUXLCD := m
export CONFIG_AUXLCD_I2C := $(if $(CONFIG_I2C),m)
export CONFIG_AUXLCD_GPIO := $(if $(CONFIG_GPIOLIB),m)
export CONFIG_AUXLCD_SPI := $(if $(and $(CONFIG_SPI_MASTER),$(CONFIG_GPIOLIB)),m)
export CONFIG_AUXLCD_KEYS := $(if $(and $(CONFIG_INPUT),$(CONFIG_GPIOLIB)),m)

# For compat.h.
auxlcd-unless = $(shell grep -q '$(1)' $(srctree)/include/linux/$(2) || echo -DAUXLCD_$(3))
subdir-ccflags-y := $(call auxlcd-unless,pwm_apply_might_sleep,pwm.h,OLD_PWM) \
		    $(call auxlcd-unless,i2c_get_match_data,i2c.h,OLD_I2C_MATCH) \
		    $(call auxlcd-unless,spi_get_device_match_data,spi/spi.h,OLD_SPI_MATCH) \
		    $(call auxlcd-unless,ldisc_ok,tty_driver.h,NO_LDISC_OK) \
		    $(call auxlcd-unless,list_head clients;,i2c.h,NO_DETECTED_LIST)
subdir-ccflags-y += $(if $(wildcard $(srctree)/include/linux/hex.h),, \
			 -I$(src)/drivers/auxdisplay/auxlcd/compat)

obj-m += drivers/auxdisplay/auxlcd/
