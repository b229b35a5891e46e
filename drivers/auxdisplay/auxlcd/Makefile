# SPDX-License-Identifier: GPL-2.0

auxlcd-folder := $(dir $(lastword $(MAKEFILE_LIST)))

# The file VERSION beside this one has the number of the release, for all parts of auxlcd.
ccflags-y += -DAUXLCD_VERSION='"$(file <$(auxlcd-folder)VERSION)"'

# For compat.h.
auxlcd-unless = $(shell grep -q '$(1)' $(srctree)/include/linux/$(2) || echo -DAUXLCD_$(3))
auxlcd-compat := $(call auxlcd-unless,pwm_apply_might_sleep,pwm.h,OLD_PWM) \
		 $(call auxlcd-unless,i2c_get_match_data,i2c.h,OLD_I2C_MATCH) \
		 $(call auxlcd-unless,spi_get_device_match_data,spi/spi.h,OLD_SPI_MATCH) \
		 $(call auxlcd-unless,ldisc_ok,tty_driver.h,NO_LDISC_OK) \
		 $(call auxlcd-unless,list_head clients;,i2c.h,NO_DETECTED_LIST)
ccflags-y += $(auxlcd-compat)
ccflags-y += $(if $(wildcard $(srctree)/include/linux/hex.h),,-I$(auxlcd-folder)compat)

obj-$(CONFIG_AUXLCD) += auxlcd.o
auxlcd-y := probe.o $(addprefix settings/,backpack-pins.o pwm-pins.o settings.o)
auxlcd-y += unicode/unicode.o
auxlcd-y += $(addprefix text/,canvas.o decoder.o edit.o escapes.o marquee.o parser.o screen.o \
			       vt100.o writer.o)
auxlcd-y += $(addprefix render/,font.o layout.o ranking.o render.o rom.o)
auxlcd-y += $(addprefix chips/,hd44780.o oled.o philips.o route.o shadow.o sitronix.o start.o \
				update.o)
auxlcd-y += $(addprefix compose/,compositor.o digest.o draw.o hold.o layer.o opener.o stack.o)
auxlcd-y += $(addprefix display/,buffer.o config.o contrast.o display.o lamp.o light.o panel.o \
				  worker.o)
auxlcd-y += $(addprefix nodes/,chardev.o default-node.o nodes.o numbers.o sysfs.o)
auxlcd-$(CONFIG_TTY) += nodes/tty.o
ifneq ($(CONFIG_LEDS_CLASS),)
auxlcd-y += nodes/led.o
endif
ifneq ($(CONFIG_I2C),)
auxlcd-y += nodes/bus-numbers.o nodes/virtual-backpack.o nodes/virtual-bus.o
auxlcd-y += $(addprefix backpack/,backpack.o protocol.o virtual-chip.o)
endif
ifneq ($(CONFIG_CHARLCD),)
auxlcd-y += $(addprefix nodes/charlcd/,calls.o flash.o ops.o pending-write.o position.o \
				       registration.o)
endif

obj-$(CONFIG_AUXLCD_I2C) += auxlcd-i2c.o
auxlcd-i2c-y := $(addprefix bus/i2c-,adapter.o backpack.o client.o driver.o lamp.o limit.o \
				     link.o listed.o native.o params.o sysfs.o)

obj-$(CONFIG_AUXLCD_GPIO) += auxlcd-gpio.o
auxlcd-gpio-y := bus/gpio.o

obj-$(CONFIG_AUXLCD_SPI) += auxlcd-spi.o
auxlcd-spi-y := bus/spi.o

obj-$(CONFIG_AUXLCD_KEYS) += auxlcd-keys.o
auxlcd-keys-y := plate-keys.o

# The font and the ROM charts are kept as text that a person can correct.
quiet_cmd_table = TABLE   $@
      cmd_table = LC_ALL=C $(AWK) $(addprefix -f ,$(filter %.awk,$^)) $< >$@

$(obj)/render/%-table.h: $(src)/render/%.txt $(src)/render/tables.awk $(src)/render/%.awk FORCE
	$(call if_changed,table)

targets += render/font-table.h render/roms-table.h
ccflags-y += -I$(obj)/render
$(obj)/render/font.o: $(obj)/render/font-table.h
$(obj)/render/rom.o: $(obj)/render/roms-table.h
