/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the driver's display and nodes use of Linux, beyond the kernel shim. The simulator has one
 * thread and never waits within the driver, so its locks do nothing.
 */
#ifndef SIMULATOR_LINUX_H
#define SIMULATOR_LINUX_H

#include <fcntl.h>
#include <limits.h>

#include "../../kernel-shim/device.h"
#include "kernel.h"

/* The driver's compat.h is for real kernels. */
#define AUXLCD_COMPAT_H

#define s64			long long
#define ktime_t			s64
#define umode_t			mode_t
#define __user
#define NOTHING(...)		((void)0)
#define READ_ONCE(value)	(value)
#define WRITE_ONCE(to, value)	((to) = (value))
#define ERESTARTSYS		EINTR
#define PAGE_SIZE		4096
#define GFP_KERNEL		0
#define THIS_MODULE		NULL

#define ERR_PTR(error)		((void *)(long)(error))
#define PTR_ERR(pointer)	((long)(pointer))
#define IS_ERR(pointer)		((unsigned long)(pointer) > -(unsigned long)PAGE_SIZE)
#define PTR_ERR_OR_ZERO		PTR_ERR

/* Locks and memory */
struct mutex { };
struct kref { };
#define spinlock_t		struct mutex
#define mempool_t		size_t

#define mutex_init		NOTHING
#define mutex_lock		NOTHING
#define mutex_unlock		NOTHING
#define mutex_lock_killable(...)	0
#define mutex_lock_interruptible(lock)	((void)(lock), 0)
#define spin_lock_init		NOTHING
#define spin_lock_irq		NOTHING
#define spin_unlock_irq		NOTHING
#define spin_lock_irqsave(...)		((void)(flags = 0))
#define spin_unlock_irqrestore(...)	((void)flags)
#define lockdep_assert_held	NOTHING
/* The display lasts as long as the simulator. */
#define kref_init		NOTHING
#define kref_get		NOTHING
#define kref_put(...)		((void)free_display)
#define devm_add_action_or_reset(...)	((void)drop_device_reference, 0)
#define devm_regulator_get_optional(...)	ERR_PTR(-ENODEV)

void *allocate(size_t count, size_t size);

#define kmalloc(size, ...)	malloc((size) ?: 1)
#define mempool_init_kmalloc_pool(pool, ...)	(*(pool) = SECOND_OF(__VA_ARGS__), 0)
#define SECOND_OF(...)		((size_t []) { __VA_ARGS__ })[1]
#define mempool_alloc(pool, ...)	allocate(1, *(pool))
#define mempool_free(memory, ...)	free(memory)
#define mempool_exit		NOTHING

/* Time. A jiffy is a millisecond. */
#define HZ			1000
#define MSEC_PER_SEC		1000
#define jiffies			((unsigned long)get_jiffies_64())
#define get_jiffies_64()	((u64)ktime_get() / 1000000)
#define jiffies64_to_msecs(time)	(time)
#define msecs_to_jiffies(time)	((unsigned long)(time))
#define time_before(one, other)	((long)((one) - (other)) < 0)
#define time_is_after_jiffies(time)	time_before(jiffies, time)
#define ktime_add_us(time, us)	((time) + (us) * NSEC_PER_USEC)
#define ktime_us_delta(one, other)	(((one) - (other)) / NSEC_PER_USEC)

struct work_struct {
	void (*run)(struct work_struct *work);
};

struct delayed_work {
	struct work_struct work;
	struct list_head link;
	u64 due_ms;
};

#define system_dfl_wq		NULL
#define cancel_delayed_work_sync	cancel_delayed_work

ktime_t ktime_get(void);
void usleep_range(unsigned long shortest_us, unsigned long longest_us);
void INIT_DELAYED_WORK(struct delayed_work *work, void (*run)(struct work_struct *work));
bool delayed_work_pending(const struct delayed_work *work);
void mod_delayed_work(void *queue, struct delayed_work *work, unsigned long delay);
void queue_delayed_work(void *queue, struct delayed_work *work, unsigned long delay);
void cancel_delayed_work(struct delayed_work *work);

/* Programs and their files */
struct task_struct {
	struct task_struct *group_leader;
	struct caller caller;
};

extern struct task_struct *const current;

#define task_tgid_nr(task)	((task)->caller.pid)
#define get_task_comm(to, task)	memcpy(to, (task)->caller.name, sizeof(to))
#define signal_pending(...)	false
#define cond_resched		NOTHING
#define copy_from_user(...)	(memcpy(__VA_ARGS__), 0)
#define copy_to_user		copy_from_user
#define default_llseek		NULL
#define compat_ptr_ioctl	NULL
#define dev_info(dev, ...)	warn_once(__VA_ARGS__)

struct inode;

struct file {
	void *private_data;
	int f_flags;
};

struct file_operations {
	void *owner, *llseek, *compat_ioctl;
	int (*open)(struct inode *inode, struct file *file);
	int (*release)(struct inode *inode, struct file *file);
	ssize_t (*write)(struct file *file, const char *text, size_t count, loff_t *offset);
	ssize_t (*read)(struct file *file, char *text, size_t count, loff_t *offset);
	int (*fsync)(struct file *file, loff_t start, loff_t end, int datasync);
	long (*unlocked_ioctl)(struct file *file, unsigned int command, unsigned long argument);
};

struct miscdevice { };

ssize_t simple_read_from_buffer(void *to, size_t count, loff_t *offset, const void *from,
				size_t available);

/* sysfs and LEDs */
#define kobject			device
#define kobj_to_dev(object)	(object)
#define dev_get_drvdata(dev)	((dev)->driver_data)

struct attribute {
	const char *name;
	umode_t mode;
};

struct device_attribute {
	struct attribute attr;
	ssize_t (*show)(struct device *dev, struct device_attribute *attr, char *buf);
	ssize_t (*store)(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count);
};

struct attribute_group {
	struct attribute **attrs;
	umode_t (*is_visible)(struct kobject *kobj, struct attribute *attr, int index);
};

#define DEVICE_ATTR_RO(name) \
	struct device_attribute dev_attr_##name = { { #name, 0444 }, name##_show }
#define DEVICE_ATTR_RW(name) \
	struct device_attribute dev_attr_##name = { { #name, 0644 }, name##_show, name##_store }
#define ATTRIBUTE_GROUPS(name) \
	static const struct attribute_group *name##_groups[] = { \
		&(const struct attribute_group) { name##_attrs }, NULL }

#define sysfs_emit(buf, ...)	sysfs_emit_at(buf, 0, __VA_ARGS__)
#define sysfs_match_string(names, text)	match_line(names, sizeof(names) / sizeof(char *), text)

__attribute((format(printf, 3, 4))) int sysfs_emit_at(char *buf, int at, const char *format, ...);
int match_line(const char * const *names, int count, const char *text);
int kstrtouint(const char *text, unsigned int base, unsigned int *number);

enum led_brightness { LED_OFF };

struct led_classdev {
	unsigned int max_brightness, flags;
	void (*brightness_set)(struct led_classdev *led, enum led_brightness brightness);
	enum led_brightness (*brightness_get)(struct led_classdev *led);
	const struct attribute_group **groups;
};

struct led_init_data {
	const char *devicename, *default_label;
};

#define LED_RETAIN_AT_SHUTDOWN	0
#define led_sysfs_disable(led)	((void)(led))
#define led_classdev_unregister	NOTHING

int led_classdev_register_ext(struct device *parent, struct led_classdev *led,
			      struct led_init_data *name);

#endif
