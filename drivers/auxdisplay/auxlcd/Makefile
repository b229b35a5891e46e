# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_AUXLCD) += auxlcd.o
auxlcd-y := chip.o config.o contrast.o core.o first.o font.o hold.o layout.o node.o \
	    paint.o render.o rom.o route.o screen.o sequence.o sysfs.o terminal.o text.o \
	    unicode.o update.o worker.o
ifneq ($(CONFIG_CHARLCD),)
auxlcd-y += charlcd-door.o
endif

obj-$(CONFIG_AUXLCD_I2C) += auxlcd-i2c.o
auxlcd-i2c-y := i2c-backpack.o i2c-driver.o i2c-link.o i2c-native.o i2c-params.o

obj-$(CONFIG_AUXLCD_GPIO) += auxlcd-gpio.o
auxlcd-gpio-y := gpio.o

obj-$(CONFIG_AUXLCD_SPI) += auxlcd-spi.o
auxlcd-spi-y := spi.o
