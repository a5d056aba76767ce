"""Takes people and the task queue out of Django's admin, where the Staff page's rules would not hold."""

from importlib import import_module

from django.contrib import admin
from django.contrib.auth.models import Group, User
from django_tasks_db.models import DBTaskResult

# These register the models, and would otherwise run after this module.
import_module("django.contrib.auth.admin")
import_module("django_tasks_db.admin")
admin.site.unregister([User, Group, DBTaskResult])
