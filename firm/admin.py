"""Takes people and the task queue out of Django's admin, where the Staff page's rules would not hold."""

import django_tasks_db.admin  # noqa: F401 - these register the models, and may not have run yet
from django.contrib import admin
from django.contrib.auth.models import Group, User
from django_tasks_db.models import DBTaskResult

admin.site.unregister([User, Group, DBTaskResult])
